% Rao's Jaya rule, laid out as the field's published files are. Nothing in it is for reprise.
function [Best_score, Best_pos, Convergence_curve] = Jaya(N, Max_iter, lb, ub, dim, fobj)
  X = initialization(N, dim, ub, lb);
  fitness = zeros(1, N);
  for i = 1:N
    fitness(i) = fobj(X(i, :));
  end

  Convergence_curve = zeros(1, Max_iter);
  for t = 1:Max_iter
    [~, best] = min(fitness);
    [~, worst] = max(fitness);
    moved = X + rand(N, dim) .* (X(best, :) - abs(X)) - rand(N, dim) .* (X(worst, :) - abs(X));
    for i = 1:N
      candidate = min(max(moved(i, :), lb), ub);
      value = fobj(candidate);
      if value < fitness(i)
        X(i, :) = candidate;
        fitness(i) = value;
      end
    end
    Convergence_curve(t) = min(fitness);
    disp(['At iteration ', num2str(t), ' the best is ', num2str(Convergence_curve(t))]);
  end
  [Best_score, best] = min(fitness);
  Best_pos = X(best, :);
end
