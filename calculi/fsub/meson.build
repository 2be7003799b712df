struct = 'Fsub'
below = ['f']
sources = files(
  'generator.cpp',
  'rules.cpp',
  'rung.cpp',
  'subtyping.cpp',
  'syntax.cpp',
  'top.cpp',
  'typing.cpp',
)
