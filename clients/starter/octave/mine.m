function [score, position, curve] = mine(N, T, lb, ub, dim, fobj)
  % An optimiser with the field's usual signature. Put your own idea in its loop.
  X = lb + (ub - lb) .* rand(N, dim);
  f = zeros(N, 1);
  for i = 1:N
    f(i) = fobj(X(i, :));
  end

  curve = zeros(1, T);
  for t = 1:T
    [~, best] = min(f);
    trials = X + rand(N, dim) .* (X(best, :) - X) + 0.6 * (X(randperm(N), :) - X(randperm(N), :));
    trials = min(max(trials, lb), ub);
    for i = 1:N
      value = fobj(trials(i, :)); % the end of the budget ends the run here
      if value <= f(i)
        X(i, :) = trials(i, :);
        f(i) = value;
      end
    end
    curve(t) = min(f);
  end
  [score, best] = min(f);
  position = X(best, :);
end
