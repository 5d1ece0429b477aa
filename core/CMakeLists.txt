cmake_minimum_required(VERSION 3.15)

file(STRINGS luach.h version REGEX "^#define LUACH_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(luach VERSION ${version} DESCRIPTION "The Hebrew calendar" LANGUAGES C)

include(CheckLibraryExists)
include(CheckTypeSize)
include(CMakeDependentOption)
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

check_type_size(double LUACH_DOUBLE_BYTES BUILTIN_TYPES_ONLY)
cmake_dependent_option(LUACH_SUN "Build the sun's times, which need a 64-bit double" ON
                       "LUACH_DOUBLE_BYTES GREATER_EQUAL 8" OFF)

file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" *.c)
if(NOT LUACH_SUN)
  message(STATUS "Luach is built without the functions of luach/sun.h")
  list(REMOVE_ITEM sources solar.c sun.c)
endif()

add_library(luach ${sources})
add_library(luach::luach ALIAS luach)
target_compile_features(luach PRIVATE c_std_11)
set_target_properties(luach PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
                                       WINDOWS_EXPORT_ALL_SYMBOLS ON)

# The internal headers have names such as year.h, so a user's include path gets only the public ones.
file(GLOB headers CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" luach.h luach/*.h)
foreach(header ${headers})
  configure_file(${header} include/${header} COPYONLY)
endforeach()
target_include_directories(luach INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>
                                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

set(libraries -lluach)
check_library_exists(m sqrt "" LUACH_HAS_LIBM)
if(LUACH_SUN AND LUACH_HAS_LIBM)
  target_link_libraries(luach PRIVATE m)
  string(APPEND libraries " -lm")
endif()

install(TARGETS luach EXPORT luach)
install(DIRECTORY "${PROJECT_BINARY_DIR}/include/" DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ../LICENSE ../NOTICE DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/luach)
install(EXPORT luach NAMESPACE luach:: FILE luachConfig.cmake DESTINATION ${package_folder})
# What is released keeps working, so any later version will do.
write_basic_package_version_file(luachConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/luachConfigVersion.cmake" DESTINATION ${package_folder})

# Relative to the .pc file, since `cmake --install --prefix` may choose the place later.
file(RELATIVE_PATH to_headers "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(luach.pc.in luach.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/luach.pc" DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
