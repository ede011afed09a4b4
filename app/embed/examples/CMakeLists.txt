# Each folder here is a project of its own, for an installed Dotwire. This only puts their sources
# under the same warnings and lint as the rest.
add_executable(replay_example replay/main.cpp)
set_target_properties(replay_example PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(replay_example PRIVATE Dotwire::Dotwire)
