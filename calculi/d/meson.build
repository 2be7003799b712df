struct = 'D'
below = ['f']
sources = files(
  'avoidance.cpp',
  'chain.cpp',
  'generator.cpp',
  'pushback.cpp',
  'receiver.cpp',
  'reduction.cpp',
  'rules.cpp',
  'rung.cpp',
  'subtyping.cpp',
  'syntax.cpp',
  'typing.cpp',
)
