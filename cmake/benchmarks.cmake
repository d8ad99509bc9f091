# Google Benchmark cases for the native kernels. `npm run bench -- native` builds and runs them.
option(RASTERLAB_BENCHMARKS "Build the Google Benchmark cases" OFF)

if(RASTERLAB_BENCHMARKS)
  find_package(benchmark REQUIRED)
  # Only the library's files that the cases need, as an optimized build of the rest takes minutes.
  file(GLOB measured_sources CONFIGURE_DEPENDS
    core/kernels/*.cpp core/pipeline/*.cpp core/raster/*.cpp core/clip/segment_batch.cpp
    core/geometry/allowance.cpp core/geometry/input_error.cpp core/geometry/progress.cpp)
  add_executable(core_benchmarks tests/bench/kernels_benchmark.cpp ${measured_sources})
  target_compile_features(core_benchmarks PRIVATE cxx_std_20)
  target_include_directories(core_benchmarks PRIVATE core)
  target_include_directories(core_benchmarks SYSTEM PRIVATE ${RASTERLAB_HEADER_LIBRARIES})
  target_link_libraries(core_benchmarks PRIVATE benchmark::benchmark_main)
endif()
