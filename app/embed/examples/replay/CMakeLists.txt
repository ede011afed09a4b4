cmake_minimum_required(VERSION 3.16)
project(Replay LANGUAGES CXX)

find_package(Dotwire 0.1 REQUIRED)

add_executable(replay main.cpp)
target_link_libraries(replay PRIVATE Dotwire::Dotwire)
