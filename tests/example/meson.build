# The rung of docs/adding-a-rung.md. It is built as one of calculi/ would be, but is not in the list of rungs.
example = executable(
  'f2dot-sums',
  files('rules.cpp', 'rung.cpp', 'typing.cpp', 'syntax.cpp', 'reduction.cpp', 'generator.cpp', 'main.cpp'),
  cpp_args: rules_are_declared,
  dependencies: [calculi['fsub'], placards],
  override_options: ['optimization=0'],
  build_by_default: false,
)
