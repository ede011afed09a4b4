#pragma once

#include <QImage>
#include <QTemporaryDir>
#include <memory>
#include <optional>

#include "tests/support/app/gui/child_process.h"
#include "tests/support/panel.h"

struct _XDisplay;

namespace dotwire::test {

using WindowId = unsigned long;

// A private X server with a window manager, on which the real program is used as a person would.
class Desktop {
public:
    Desktop();
    ~Desktop();

    // Starts dotwire with its settings and data under `home`, and its sound going to `sound_address`.
    std::unique_ptr<ChildProcess> start_dotwire(const QStringList& arguments, const QString& home,
                                                const QString& sound_address) const;

    // The same from a line of sh, in which "$0" is the program, for bytes that QProcess can't pass on.
    std::unique_ptr<ChildProcess> start_by_shell(const QString& line, const QString& home,
                                                 const QString& sound_address) const;

    // The windows that show, whose titles hold `text`.
    std::vector<WindowId> windows(const QString& text) const;
    // Waits for the first of those. Throws if none comes.
    WindowId window(const QString& text) const;
    // Waits until the window has the focus.
    void focus(WindowId window) const;
    WindowId focused() const;
    // Empty for a window that has gone.
    QString title(WindowId window) const;
    QRect geometry(WindowId window) const;
    QImage screenshot(WindowId window, QRect area = {}) const;
    // What a window that plays the panel cartridge shows.
    Panel panel(WindowId window) const;

    // Keys have X's names, such as "x", "Return" and "Control_L".
    void hold(const char* key) const;
    void release(const char* key) const;
    // Taps each of a row of chords, such as "alt+f o".
    void tap(const QString& chords) const;
    void type(const QString& text) const;

private:
    QProcessEnvironment environment() const;
    QProcessEnvironment environment(const QString& home, const QString& sound_address) const;
    QString xdotool(const QStringList& arguments) const;
    void send_key(const char* key, bool down) const;

    QTemporaryDir folder_;
    ChildProcess server_;
    QString name_;
    _XDisplay* display_ = nullptr;
    std::optional<ChildProcess> window_manager_;
};

}  // namespace dotwire::test
