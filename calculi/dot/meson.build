struct = 'Dot'
below = ['dsubbotandorrecfix']
sources = files(
  'encodings.cpp',
  'generator.cpp',
  'members.cpp',
  'objects.cpp',
  'reduction.cpp',
  'rules.cpp',
  'rung.cpp',
  'syntax.cpp',
  'typing.cpp',
)
