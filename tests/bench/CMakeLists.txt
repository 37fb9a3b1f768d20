find_package(OpenMP REQUIRED)
find_package(faiss REQUIRED)
find_package(nanoflann REQUIRED)
find_package(fmt REQUIRED)
pkg_check_modules(AUBIO REQUIRED IMPORTED_TARGET aubio)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(smalti-bench EXCLUDE_FROM_ALL ${sources} ../widgets/Studio.cpp)
target_compile_definitions(smalti-bench PRIVATE SMALTI_BENCH_DATA="${PROJECT_BINARY_DIR}/bench-data"
    SMALTI_DEMO_SOUNDS="${SMALTI_DEMO_SOUNDS}")
add_dependencies(smalti-bench smalti-cli)
target_link_libraries(smalti-bench PRIVATE smalti_widgets smalti_test_support fmt::fmt hwy::hwy PkgConfig::AUBIO faiss
    nanoflann::nanoflann)
set_source_files_properties(../support/PlainDtw.cpp TARGET_DIRECTORY smalti_test_support PROPERTIES COMPILE_OPTIONS -O2
    SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
