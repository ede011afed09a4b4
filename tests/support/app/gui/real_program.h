#pragma once

#include <QTest>

#include "tests/support/app/gui/desktop.h"
#include "tests/support/app/gui/sound_server.h"

// Waits for a comparison to hold, for as long as a crowded machine may need.
#define EVENTUALLY_EQUAL(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, 20'000)
#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, 20'000)

namespace dotwire::test {

// The real program with a screen, a sound server and a home folder of its own, in which is panel.gb.
struct RealProgram {
    RealProgram() { write_panel_rom(file("panel.gb").toStdString()); }

    void start(const QStringList& arguments) {
        process = desktop.start_dotwire(arguments, home.path(), sound.address());
    }

    // For before the start.
    void write_settings(const QByteArray& text) const {
        QDir(home.path()).mkpath("config/dotwire");
        QFile settings(file("config/dotwire/settings.ini"));
        settings.open(QIODevice::WriteOnly);
        settings.write(text);
    }

    // Waits for a window to show the panel cartridge, and gives it the focus.
    WindowId playing(const QString& title) const {
        const WindowId window = desktop.window(title);
        desktop.focus(window);
        if (!QTest::qWaitFor([&] { return desktop.panel(window).showing; }, 20'000)) {
            throw std::runtime_error("the panel doesn't show in " + title.toStdString());
        }
        return window;
    }

    QString file(const QString& name) const { return home.filePath(name); }
    int saved_in(const QString& name) const { return saved_buttons(file(name).toStdString()); }

    QTemporaryDir home;
    Desktop desktop;
    SoundServer sound;
    std::unique_ptr<ChildProcess> process;
};

}  // namespace dotwire::test
