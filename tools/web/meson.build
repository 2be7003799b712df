sources = files('api.cpp', 'hover.cpp', 'job.cpp', 'views.cpp')

if is_for_browser
  executable(
    'checker',
    sources,
    dependencies: ladder,
    link_args: [
      '-Os',
      '--no-entry',
      '-sMODULARIZE',
      '-sEXPORT_ES6',
      '-sENVIRONMENT=worker',
      '-sUSE_ES6_IMPORT_META=0',
      '-sDYNAMIC_EXECUTION=0',
      '-sFILESYSTEM=0',
      '-sALLOW_MEMORY_GROWTH',
      '-sABORTING_MALLOC=0',
      '-sTOTAL_STACK=16MB',
      '-sINITIAL_MEMORY=32MB',
      '-sEXPORTED_FUNCTIONS=_f2dot_room,_f2dot_answer',
    ],
  )
else
  # For the tests.
  playground = static_library('playground', sources, dependencies: ladder, build_by_default: false)
endif
