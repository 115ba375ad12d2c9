cmake_minimum_required(VERSION 3.20)

project(tree-sitter-python-ideas
        VERSION "0.1.0"
        DESCRIPTION "A tree-sitter grammar for Python with except-expressions, with-except and the !d conversion"
        LANGUAGES C)

option(BUILD_SHARED_LIBS "Build using shared libraries" ON)
option(TREE_SITTER_REUSE_ALLOCATOR "Reuse the library allocator" OFF)

# Without a build type, CMake would compile the lexer and the scanner unoptimised.
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

include(GNUInstallDirs)

file(STRINGS src/parser.c abi_line REGEX "^#define LANGUAGE_VERSION " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+" abi_version "${abi_line}")

add_library(tree-sitter-python-ideas src/parser.c src/scanner.c)
target_include_directories(tree-sitter-python-ideas
                           PRIVATE src
                           INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/bindings/c>
                                     $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_definitions(tree-sitter-python-ideas PRIVATE
                           $<$<BOOL:${TREE_SITTER_REUSE_ALLOCATOR}>:TREE_SITTER_REUSE_ALLOCATOR>)
target_compile_options(tree-sitter-python-ideas PRIVATE $<$<C_COMPILER_ID:MSVC>:/utf-8>)
set_target_properties(tree-sitter-python-ideas
                      PROPERTIES
                      C_STANDARD 11
                      POSITION_INDEPENDENT_CODE ON
                      SOVERSION "${abi_version}.${PROJECT_VERSION_MAJOR}"
                      DEFINE_SYMBOL "")

# A folder that was given as an absolute path replaces the prefix.
cmake_path(APPEND PC_LIBDIR "\${prefix}" "${CMAKE_INSTALL_LIBDIR}")
cmake_path(APPEND PC_INCLUDEDIR "\${prefix}" "${CMAKE_INSTALL_INCLUDEDIR}")

# The prefix is filled in by a second pass, because `cmake --install --prefix` can still change it.
set(PC_PREFIX "@CMAKE_INSTALL_PREFIX@")
set(pc_file "${CMAKE_CURRENT_BINARY_DIR}/tree-sitter-python-ideas.pc")
configure_file(bindings/c/tree-sitter-python-ideas.pc.in "${pc_file}.in" @ONLY)
install(CODE "configure_file([[${pc_file}.in]] [[${pc_file}]] @ONLY)")
install(FILES "${pc_file}" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

install(TARGETS tree-sitter-python-ideas)
install(DIRECTORY bindings/c/tree_sitter DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")

file(GLOB queries queries/*.scm)
install(FILES ${queries} DESTINATION "${CMAKE_INSTALL_DATADIR}/tree-sitter/queries/python-ideas")
