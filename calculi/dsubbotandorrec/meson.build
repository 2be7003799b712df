struct = 'Rec'
below = ['dsubbotandor']
sources = files(
  'generator.cpp',
  'pushback.cpp',
  'reduction.cpp',
  'rules.cpp',
  'rung.cpp',
  'subtyping.cpp',
  'syntax.cpp',
  'typing.cpp',
)
