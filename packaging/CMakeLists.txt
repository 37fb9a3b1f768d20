# What `cmake --install` installs, and the Debian package that holds the same.
include(CMakePackageConfigHelpers)

set(id org.smalti.Smalti)
set(data "${CMAKE_INSTALL_DATAROOTDIR}")
set(cmake_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Smalti")

add_custom_command(OUTPUT smalti.1.gz smalti-cli.1.gz changelog.gz
    COMMAND "${CMAKE_COMMAND}" -DCLI=$<TARGET_FILE:smalti-cli> -DVERSION=${PROJECT_VERSION}
        -DHERE=${CMAKE_CURRENT_SOURCE_DIR} -P "${CMAKE_CURRENT_SOURCE_DIR}/Manuals.cmake"
    DEPENDS smalti-cli Manuals.cmake smalti.1 smalti-cli.1.in changelog VERBATIM)
add_custom_target(smalti-installables ALL DEPENDS smalti-cli.1.gz smalti smalti_api)

install(TARGETS smalti smalti-cli)
install(TARGETS smalti-lv2-host DESTINATION "${CMAKE_INSTALL_LIBEXECDIR}/smalti")
install(TARGETS smalti_api EXPORT Smalti)
install(FILES "${PROJECT_SOURCE_DIR}/core/api/smalti/Smalti.h" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/smalti")
install(EXPORT Smalti NAMESPACE Smalti:: FILE SmaltiConfig.cmake DESTINATION "${cmake_folder}")
write_basic_package_version_file(SmaltiConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/SmaltiConfigVersion.cmake" DESTINATION "${cmake_folder}")

install(FILES ${id}.desktop DESTINATION "${data}/applications")
install(FILES ${id}.metainfo.xml DESTINATION "${data}/metainfo")
install(FILES smalti-mime.xml DESTINATION "${data}/mime/packages" RENAME ${id}.xml)
install(FILES "${PROJECT_SOURCE_DIR}/resources/icons/smalti.svg" DESTINATION "${data}/icons/hicolor/scalable/apps"
    RENAME ${id}.svg)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/smalti.1.gz" "${CMAKE_CURRENT_BINARY_DIR}/smalti-cli.1.gz"
    DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES copyright "${CMAKE_CURRENT_BINARY_DIR}/changelog.gz" "${PROJECT_SOURCE_DIR}/README.md"
    DESTINATION "${data}/doc/smalti")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" DESTINATION "${data}/doc/smalti")

set(SMALTI_MAINTAINER "The Smalti project <smalti@example.invalid>" CACHE STRING "The Debian package's maintainer")
string(REGEX MATCH "^[0-9]+" ffmpeg_major "${FFMPEG_libavformat_VERSION}")
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME smalti)
set(CPACK_PACKAGE_CONTACT "${SMALTI_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "corpus browser and editor for composers")
set(CPACK_PACKAGE_DESCRIPTION "Smalti cuts sounds into units and lays them out on a map that can be played,
tagged and searched. It grows transposed and processed variants, and rebuilds
any sound as a mosaic of them. It also has a mosaicing vocoder, textures, phase
diffusion and learned instruments.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# These are loaded at run time, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libavformat${ffmpeg_major}, qt6-qpa-plugins")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "sonic-pi-samples, fonts-dejavu-core, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "lv2-plugin")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA "${CMAKE_CURRENT_SOURCE_DIR}/triggers")
include(CPack)
