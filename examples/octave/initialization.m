% N uniform points. The bounds are single numbers, or rows with one for each variable.
function X = initialization(N, dim, ub, lb)
  X = lb + rand(N, dim) .* (ub - lb);
end
