find_package(CLI11 REQUIRED)

# A library of its own, since the tests compare the manual with what it prints.
file(GLOB listing_sources CONFIGURE_DEPENDS cli/listings/*.cpp)
add_library(smalti_listings STATIC ${listing_sources})
target_include_directories(smalti_listings PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(smalti_listings PUBLIC smalti_core)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(smalti-cli ${cli_sources})
target_link_libraries(smalti-cli PRIVATE smalti_listings CLI11::CLI11)
target_compile_definitions(smalti-cli PRIVATE SMALTI_VERSION="${PROJECT_VERSION}")

add_executable(smalti gui/main.cpp)
target_link_libraries(smalti PRIVATE smalti_widgets)

add_executable(smalti-lv2-host lv2/main.cpp)
target_link_libraries(smalti-lv2-host PRIVATE smalti_lv2)
add_dependencies(smalti smalti-lv2-host)
add_dependencies(smalti-cli smalti-lv2-host)
