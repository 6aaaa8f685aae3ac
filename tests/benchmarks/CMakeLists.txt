find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(qbqo_bench ${sources})
target_link_libraries(qbqo_bench PRIVATE qbqo_window benchmark::benchmark M4RI::M4RI ${FLINT_GMP_LIBRARY})
target_compile_definitions(qbqo_bench PRIVATE
    QBQO_PROGRAM="$<TARGET_FILE:qbqo>" QBQO_PEERS="${CMAKE_CURRENT_SOURCE_DIR}")
set_target_properties(qbqo_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
compile_by_folder(qbqo_bench)
add_dependencies(qbqo_bench qbqo)
