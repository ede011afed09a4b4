#pragma once

#include <QSurfaceFormat>
#include <functional>
#include <optional>

class QObject;

namespace dotwire {

enum class OpenGl { None, Software, Hardware };

// What a driver is, by its GL_RENDERER.
OpenGl kind_of_renderer(const QString& name);

// Without one, there is no point in asking for hardware.
bool has_graphics_device();

// What contexts and surfaces are made with.
QSurfaceFormat opengl_format();

// Calls `answered` later, unless `asker` has gone. The driver is tried once, by another process of this
// program: loading one takes time and memory, and a broken one ends the process that loads it.
void probe_opengl(QObject* asker, const std::function<void(OpenGl)>& answered);

// For the start of main(). In that other process it does the work, and gives the exit status.
std::optional<int> run_opengl_probe(int argc, char** argv);

}  // namespace dotwire
