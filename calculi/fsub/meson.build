struct = 'Fsub'
below = ['f']
sources = files(
  'generator.cpp',
  'pushback.cpp',
  'rules.cpp',
  'rung.cpp',
  'subtyping.cpp',
  'syntax.cpp',
  'top.cpp',
  'typing.cpp',
)
