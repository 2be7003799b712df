struct = 'AndOr'
below = ['dsubbot']
sources = files(
  'generator.cpp',
  'pushback.cpp',
  'rules.cpp',
  'rung.cpp',
  'subtyping.cpp',
  'syntax.cpp',
  'unions.cpp',
)
