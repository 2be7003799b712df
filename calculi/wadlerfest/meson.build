struct = 'Wadlerfest'
below = ['dot']
sources = files(
  'generator.cpp',
  'normal_form.cpp',
  'pushback.cpp',
  'rules.cpp',
  'rung.cpp',
  'syntax.cpp',
  'typing.cpp',
  'variables.cpp',
)
