find_package(CLI11 REQUIRED)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(smalti-cli ${cli_sources})
target_link_libraries(smalti-cli PRIVATE smalti_core CLI11::CLI11)
target_compile_definitions(smalti-cli PRIVATE SMALTI_VERSION="${PROJECT_VERSION}")

add_executable(smalti gui/main.cpp)
target_link_libraries(smalti PRIVATE smalti_widgets)
