#include "ui/debugger/debugging.h"

#include <QApplication>
#include <QMessageBox>
#include <QPushButton>

#include "core/debug/symbols.h"
#include "core/platform/file_io.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/debugger/debugger_window.h"
#include "ui/dialogs/dialogs.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

struct Crash {
    Q_DECLARE_TR_FUNCTIONS(Crash)
};

DebuggerWindow* debugger_of(const Player& player) {
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        auto* window = qobject_cast<DebuggerWindow*>(widget);
        if (window != nullptr && window->isVisible() &&
            window->link().player().playback() == player.playback()) {
            return window;
        }
    }
    return nullptr;
}

void write_report(Player& player, const std::filesystem::path& file) {
    Notes notes;
    const auto symbols = debug::Symbols::read(player.game().loaded.file_with(".sym"), notes);
    replace_file(file, bytes_of(player.session().crash_report(player.seat(), symbols)));
}

}  // namespace

void open_debugger(Player& player, bool stop, const QStringList& breakpoints) {
    DebuggerWindow* window = debugger_of(player);
    window = window != nullptr ? window : new DebuggerWindow(player);
    window->link().open_on(player.seat(), stop, breakpoints);
    window->show();
    window->raise();
    window->activateWindow();
}

void show_crash(QWidget* parent, Player& player) {
    if (debugger_of(player) != nullptr) {
        return;
    }
    auto* box = new QMessageBox(
        QMessageBox::Warning, Crash::tr("The game has crashed"),
        Crash::tr("%1 ran an illegal opcode, which has locked the CPU. Reset the game to play on.")
            .arg(printable(player.game().name)),
        QMessageBox::Close, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(
        box->addButton(Crash::tr("&Debug"), QMessageBox::ActionRole), &QPushButton::clicked, &player,
        [&player] { open_debugger(player); }, Qt::QueuedConnection);
    QObject::connect(
        box->addButton(Crash::tr("&Save crash report…"), QMessageBox::ActionRole), &QPushButton::clicked,
        &player, [parent, &player] { save_crash_report(parent, player); }, Qt::QueuedConnection);
    box->open();
}

void save_crash_report(QWidget* parent, Player& player) {
    const FileRequest request{FileUse::Write, Crash::tr("Save crash report"), Crash::tr("Text files"), "txt",
                              "-crash"};
    choose_game_file(parent, player, request, [parent, &player](const std::filesystem::path& file) {
        try {
            write_report(player, file);
        } catch (const Error& error) {
            show_problem(parent, translated(error.message()));
        }
    });
}

}  // namespace dotwire
