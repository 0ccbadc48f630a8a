version: "2"
run:
  build-tags: [lint, long]
linters:
  default: standard
  enable: [copyloopvar, errorlint, gocritic, misspell, nolintlint, revive, rowserrcheck, unconvert, usestdlibvars, wastedassign]
  settings:
    misspell:
      ignore-rules: [algorithmus] # German, among the headings of result files
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: context-as-argument
        - name: error-return
        - name: error-strings
        - name: indent-error-flow
        - name: receiver-naming
        - name: unreachable-code
        - name: unused-parameter
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
