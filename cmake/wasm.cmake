# The library behind Embind, as two modules. `core` has everything. `planar` has what the lines lab calls,
# so that its examples open after a small download.
file(GLOB binding_sources CONFIGURE_DEPENDS core/bindings/*.cpp)
set(planar_files "/(values|(planar|number|race|batch)_bindings)\\.cpp$")

function(add_bindings name filter)
  list(FILTER binding_sources ${filter} REGEX ${planar_files})
  add_library(${name} OBJECT ${binding_sources})
  target_link_libraries(${name} PRIVATE rasterlab)
endfunction()

function(add_module name optimization)
  add_executable(${name})
  target_link_libraries(${name} PRIVATE ${ARGN} rasterlab embind)
  target_link_options(${name} PRIVATE ${optimization}
    -sMODULARIZE -sEXPORT_NAME=createCore
    # Node runs this build too, because the engine hands it the compiled module.
    -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=instantiateWasm,onRuntimeInitialized -sFILESYSTEM=0
    # No `new Function`, which a content security policy would block.
    -sDYNAMIC_EXECUTION=0
    # Under 10^9 bytes.
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=944MB)
endfunction()

add_bindings(planar_bindings INCLUDE)
add_bindings(other_bindings EXCLUDE)
add_module(planar -Oz planar_bindings)
add_module(core -O3 planar_bindings other_bindings)

# Exact arithmetic, steps and conversions are compiled for size; the loops over pixels and segments for speed.
file(GLOB compact_sources CONFIGURE_DEPENDS core/clip/notation.cpp core/geometry/*.cpp core/solve/*.cpp core/steps/*.cpp)
set_source_files_properties(${compact_sources} ${binding_sources} PROPERTIES COMPILE_OPTIONS -Oz)
