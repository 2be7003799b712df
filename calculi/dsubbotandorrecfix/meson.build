struct = 'Fix'
below = ['dsubbotandorrec']
sources = files(
  'generator.cpp',
  'layers.cpp',
  'packing.cpp',
  'pushback.cpp',
  'reduction.cpp',
  'restriction.cpp',
  'rules.cpp',
  'rung.cpp',
  'subtyping.cpp',
  'syntax.cpp',
  'typing.cpp',
)
