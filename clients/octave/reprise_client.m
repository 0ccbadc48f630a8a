function reprise_client()
  % Makes one run of a function with the signature f(N, T, lb, ub, dim, fobj), or surveys the
  % interpreter. internal/command/wire.go describes the frames, which use descriptors 3 and 4.
  wire.input = fopen('/dev/fd/3', 'r');
  wire.output = fopen('/dev/fd/4', 'w');
  wire.buffered = is_octave();
  wire.folders = strsplit(path(), pathsep());
  [~, setup] = receive(wire);
  if isempty(setup)
    finish(wire, '', versions());
  end

  dim = setup(1);
  lb = setup(5 + (1:dim));
  ub = setup(5 + dim + (1:dim));
  if ~setup(5) && all(lb == lb(1)) && all(ub == ub(1))
    lb = lb(1);
    ub = ub(1);
  end
  failure = '';
  try
    [folder, name] = fileparts(getenv('REPRISE_SCRIPT'));
    addpath(folder);
    found = which(name);
    if ~strcmp(fileread(found), fileread(getenv('REPRISE_SCRIPT')))
      error('%s is hidden by %s', getenv('REPRISE_SCRIPT'), found);
    end
    seed_generators(setup(2));
    outputs = cell(1, max(0, nargout(name)));
    [outputs{:}] = feval(name, setup(3), setup(4), lb, ub, dim, @(x) evaluate(wire, dim, x));
  catch fault
    failure = describe(fault);
  end
  finish(wire, failure, added_folders(wire));
end

function values = evaluate(wire, dim, x)
  POINTS = 2;
  STOP = 9;
  if ~isreal(x)
    error('fobj needs real numbers, and this point is complex');
  elseif isvector(x) && numel(x) == dim
    x = x(:).';
  elseif ~ismatrix(x) || size(x, 2) ~= dim
    error('fobj needs a point of %d numbers, or a matrix with one in each row, but got the size %s', dim, mat2str(size(x)));
  end
  send(wire, POINTS, typecast(reshape(full(double(x)).', 1, []), 'uint8'));
  [kind, reply] = receive(wire);
  if kind == STOP
    finish(wire, '', added_folders(wire)); % here, where no try block can catch it
  end
  values = reply(1:size(x, 1)).';
end

function send(wire, kind, bytes)
  fwrite(wire.output, [typecast(uint32([kind, numel(bytes)]), 'uint8'), bytes], 'uint8');
  if wire.buffered
    fflush(wire.output);
  end
end

function [kind, numbers] = receive(wire)
  head = fread(wire.input, 2, 'uint32');
  if numel(head) < 2
    exit(1); % reprise has gone
  end
  kind = mod(head(1), 65536);
  numbers = [];
  if head(2) > 0
    numbers = fread(wire.input, head(2) / 8, 'double').';
  end
end

function finish(wire, failure, lines)
  % The last frame is the failure and some lines, each ended by a zero byte.
  DONE = 10;
  text = [strjoin([{failure}, lines], char(0)), char(0)];
  if is_octave()
    send(wire, DONE, uint8(text));
  else
    send(wire, DONE, unicode2native(text, 'UTF-8'));
  end
  exit(0);
end

function seed_generators(seed)
  if is_octave()
    generators = {@rand, @randn, @rande, @randg, @randp}; % each has a state of its own
    for i = 1:numel(generators)
      generators{i}('state', [seed, i]);
    end
  else
    rng(seed, 'twister');
  end
end

function text = describe(fault)
  text = fault.message;
  for frame = reshape(fault.stack, 1, [])
    if ~isempty(frame.file) && isempty(strfind(frame.file, 'reprise_client'))
      text = sprintf('%s\n  in %s at line %d of %s', text, frame.name, frame.line, frame.file);
    end
  end
end

function lines = versions()
  % Each name is followed by its version.
  lines = {};
  for product = reshape(ver(), 1, [])
    lines = [lines, {lower(product.Name), product.Version}];
  end
end

function folders = added_folders(wire)
  % The folders that the run has put on the path, or gone to, without those of packages.
  folders = setdiff([strsplit(path(), pathsep()), {pwd()}], wire.folders);
  if is_octave()
    for package = pkg('list')
      for own = {package{1}.dir, package{1}.archprefix}
        folders = folders(~strncmp(folders, own{1}, numel(own{1})));
      end
    end
  end
  folders = reshape(folders, 1, []);
end

function yes = is_octave()
  yes = exist('OCTAVE_VERSION', 'builtin') > 0;
end
