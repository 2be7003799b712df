below = []
sources = files(
  'generator.cpp',
  'reduction.cpp',
  'rules.cpp',
  'rung.cpp',
  'syntax.cpp',
  'typing.cpp',
)
