# The rung of docs/adding-a-rung.md. It is built as one of calculi/ would be, but is not on the ladder.
example = executable(
  'f2dot-fsubbot',
  'rules.cpp',
  'rung.cpp',
  'main.cpp',
  dependencies: calculi['fsub'],
  build_by_default: false,
)
