#include "tests/support/app/gui/desktop.h"

#include <QTest>

#include "tests/support/paths.h"

// Last, since its macros clash with Qt's names.
#include <X11/Xutil.h>
#include <X11/extensions/XTest.h>

namespace dotwire::test {
namespace {

constexpr int patience_ms = 30'000;

void await(const std::function<bool()>& condition, const QString& what) {
    if (!QTest::qWaitFor(condition, patience_ms)) {
        throw std::runtime_error("waited in vain for " + what.toStdString());
    }
}

}  // namespace

Desktop::Desktop()
    : server_("Xvfb", {"-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1600x1000x24"}) {
    await([this] { return server_.canReadLine(); }, "Xvfb");
    name_ = ":" + server_.readLine().trimmed();
    display_ = XOpenDisplay(qPrintable(name_));
    if (display_ == nullptr) {
        throw std::runtime_error("cannot open the display of Xvfb");
    }
    // A window may close while it is being looked at.
    XSetErrorHandler([](Display*, XErrorEvent*) { return 0; });

    const QString ready = folder_.filePath("ready");
    window_manager_.emplace("openbox", QStringList{"--sm-disable", "--startup", "touch " + ready},
                            environment());
    await([&] { return QFile::exists(ready); }, "openbox");
}

Desktop::~Desktop() {
    XCloseDisplay(display_);
}

QProcessEnvironment Desktop::environment() const {
    QProcessEnvironment environment;
    environment.insert("PATH", qEnvironmentVariable("PATH"));
    environment.insert("LANG", "C.UTF-8");
    environment.insert("DISPLAY", name_);
    environment.insert("HOME", folder_.path());
    environment.insert("XDG_RUNTIME_DIR", folder_.path());
    environment.insert("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + folder_.filePath("no-bus"));
    return environment;
}

QProcessEnvironment Desktop::environment(const QString& home, const QString& sound_address) const {
    QProcessEnvironment variables = environment();
    variables.insert("XDG_CONFIG_HOME", home + "/config");
    variables.insert("XDG_DATA_HOME", home + "/data");
    variables.insert("PULSE_SERVER", sound_address);
    variables.insert("GLIBC_TUNABLES", qEnvironmentVariable("GLIBC_TUNABLES"));
    return variables;
}

std::unique_ptr<ChildProcess> Desktop::start_dotwire(const QStringList& arguments, const QString& home,
                                                     const QString& sound_address) const {
    return std::make_unique<ChildProcess>(build_path("bin/dotwire").c_str(), arguments,
                                          environment(home, sound_address));
}

std::unique_ptr<ChildProcess> Desktop::start_by_shell(const QString& line, const QString& home,
                                                      const QString& sound_address) const {
    return std::make_unique<ChildProcess>("sh", QStringList{"-c", line, build_path("bin/dotwire").c_str()},
                                          environment(home, sound_address));
}

QString Desktop::xdotool(const QStringList& arguments) const {
    ChildProcess process("xdotool", arguments, environment());
    process.waitForFinished();
    return process.readAllStandardOutput().trimmed();
}

std::vector<WindowId> Desktop::windows(const QString& text) const {
    std::vector<WindowId> found;
    const QString pattern = QRegularExpression::escape(text);
    for (const QString& id :
         xdotool({"search", "--onlyvisible", "--name", pattern}).split('\n', Qt::SkipEmptyParts)) {
        found.push_back(id.toULong());
    }
    return found;
}

WindowId Desktop::window(const QString& text) const {
    std::vector<WindowId> found;
    await([&] { return !found.empty() || !(found = windows(text)).empty(); }, "a window named " + text);
    return found.front();
}

void Desktop::focus(WindowId window) const {
    const QString id = QString::number(window);
    await([&] { return xdotool({"windowactivate", id, "getwindowfocus"}) == id; }, "the focus");
}

WindowId Desktop::focused() const {
    return xdotool({"getwindowfocus"}).toULong();
}

QString Desktop::title(WindowId window) const {
    return window != 0 ? xdotool({"getwindowname", QString::number(window)}) : "";
}

QRect Desktop::geometry(WindowId window) const {
    XWindowAttributes attributes{};
    XGetWindowAttributes(display_, window, &attributes);
    QPoint corner;
    Window child = 0;
    XTranslateCoordinates(display_, window, DefaultRootWindow(display_), 0, 0, &corner.rx(), &corner.ry(),
                          &child);
    return {corner, QSize(attributes.width, attributes.height)};
}

QImage Desktop::screenshot(WindowId window, QRect area) const {
    if (area.isNull()) {
        area.setSize(geometry(window).size());
    }
    XImage* image =
        XGetImage(display_, window, area.x(), area.y(), area.width(), area.height(), AllPlanes, ZPixmap);
    if (image == nullptr) {
        return {};
    }
    QImage copy = QImage(reinterpret_cast<const uchar*>(image->data), image->width, image->height,
                         image->bytes_per_line, QImage::Format_RGB32)
                      .copy();
    XDestroyImage(image);
    return copy;
}

Panel Desktop::panel(WindowId window) const {
    // The picture fills the window's width, and starts with a black row below the menu bar.
    constexpr int panel_size = 64;
    constexpr int tallest_menu_bar = 48;
    const int scale = geometry(window).width() / screen_width;
    const QImage image =
        screenshot(window, {0, 0, panel_size * scale, panel_size * scale + tallest_menu_bar});
    const auto is_black = [&](int x, int y) { return image.valid(x, y) && qGray(image.pixel(x, y)) == 0; };
    int top = 0;
    while (top < tallest_menu_bar && !is_black(0, top)) {
        ++top;
    }
    return read_panel([&](int x, int y) { return is_black(x * scale, top + y * scale); });
}

void Desktop::send_key(const char* key, bool down) const {
    XTestFakeKeyEvent(display_, XKeysymToKeycode(display_, XStringToKeysym(key)), int{down}, CurrentTime);
    XSync(display_, False);
}

void Desktop::hold(const char* key) const {
    send_key(key, true);
}

void Desktop::release(const char* key) const {
    send_key(key, false);
}

void Desktop::tap(const QString& chords) const {
    xdotool(QStringList{"key", "--delay", "100"} + chords.split(' '));
}

void Desktop::type(const QString& text) const {
    xdotool({"type", text});
}

}  // namespace dotwire::test
