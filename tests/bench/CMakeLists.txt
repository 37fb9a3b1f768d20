find_package(OpenMP REQUIRED)
find_package(faiss REQUIRED)
find_package(nanoflann REQUIRED)
find_package(fmt REQUIRED)
pkg_check_modules(AUBIO REQUIRED IMPORTED_TARGET aubio)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(smalti-bench EXCLUDE_FROM_ALL ${sources})
target_link_libraries(smalti-bench PRIVATE smalti_widgets fmt::fmt PkgConfig::AUBIO faiss nanoflann::nanoflann)
