struct = 'Stlc'
below = []
sources = files(
  'generator.cpp',
  'primitives.cpp',
  'reduction.cpp',
  'rules.cpp',
  'rung.cpp',
  'syntax.cpp',
  'typing.cpp',
)
