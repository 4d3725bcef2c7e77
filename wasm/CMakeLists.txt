option(FIREFLY_QUICK_LINK "Skip the slow link optimisation, and keep function names" OFF)

file(GLOB binding_sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(engine ${binding_sources})
target_link_libraries(engine PRIVATE firefly_core)
target_compile_options(engine PRIVATE -Oz)
set_target_properties(engine PROPERTIES SUFFIX .mjs RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})

target_link_options(engine PRIVATE
  # Only Binaryen gets -O3, since Emscripten's reorders the functions, which then compress worse.
  $<IF:$<BOOL:${FIREFLY_QUICK_LINK}>,-O1;--profiling-funcs,-O2;-sBINARYEN_EXTRA_PASSES=-O3>
  --bind -msimd128 -fwasm-exceptions --no-entry
  # The API hands the module its bytes, so one loader without file access serves Node too.
  -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0
  -sINCOMING_MODULE_JS_API=instantiateWasm
  # The page's content security policy forbids eval.
  -sDYNAMIC_EXECUTION=0
  -sTOTAL_STACK=4MB -sINITIAL_MEMORY=8MB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB)
