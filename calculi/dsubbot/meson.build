struct = 'DsubBot'
below = ['dsub']
sources = files(
  'generator.cpp',
  'pushback.cpp',
  'rules.cpp',
  'rung.cpp',
  'subtyping.cpp',
  'syntax.cpp',
)
