#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <span>

#include "core/formats/cartridge/boot_rom_file.h"
#include "core/platform/file_io.h"
#include "core/session/input.h"
#include "ui/common/languages.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/common/style.h"
#include "ui/common/termination.h"
#include "ui/common/theme.h"
#include "ui/debugger/debugging.h"
#include "ui/play/video_capture.h"
#include "ui/settings/settings.h"
#include "ui/video/gpu/probe.h"
#include "ui/window/game_window.h"
#include "ui/window/window_manager.h"

namespace dotwire {
namespace {

constexpr int wrong_usage = 2;

class CommandLine {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)

public:
    // Ends the process for --help, --version and wrong usage.
    explicit CommandLine(const QStringList& arguments) {
        parser_.setApplicationDescription(tr("Game Boy and Game Boy Color emulator"));
        parser_.addPositionalArgument("ROM", tr("The cartridge to play, or a folder to show as the library."),
                                      "[ROM]");
        parser_.addOptions(
            {{"link", tr("Play <ROM2> in a linked window. May be given three times, for four players."),
              "ROM2"},
             {"fullscreen", tr("Start in full screen.")},
             {"boot-rom", tr("Start games in this boot ROM of your own."), "FILE"},
             {"debug", tr("Start stopped in the debugger.")},
             {"break", tr("Open the debugger with a breakpoint at a symbol or a hex address."), "ADDR"},
             {{"h", "help"}, tr("Show this help.")},
             {"version", tr("Show the version.")}});
        if (!parser_.parse(arguments)) {
            refuse(parser_.errorText());
        }
        if (parser_.isSet("help")) {
            parser_.showHelp();
        }
        if (parser_.isSet("version")) {
            parser_.showVersion();
        }
        if (parser_.positionalArguments().size() > 1) {
            refuse(tr("Give one cartridge, and a second one with --link."));
        }
        if (debugs() && path().isEmpty()) {
            refuse(tr("--debug and --break need a cartridge."));
        }
        if (parser_.isSet("link") && path().isEmpty()) {
            refuse(tr("--link needs a cartridge for each player: dotwire ROM --link ROM2"));
        }
        if (static_cast<std::size_t>(linked_paths().size()) >= most_consoles) {
            refuse(tr("At most four consoles can be linked."));
        }
    }

    QString path() const { return parser_.positionalArguments().value(0); }
    QStringList linked_paths() const { return parser_.values("link"); }
    bool full_screen() const { return parser_.isSet("fullscreen"); }
    bool debugs() const { return parser_.isSet("debug") || parser_.isSet("break"); }
    void debug(Player& player) const {
        open_debugger(player, parser_.isSet("debug"), parser_.values("break"));
    }

    // Ends the process if the file is no model's boot ROM.
    QString boot_rom() const {
        QString file = parser_.value("boot-rom");
        QString reason;
        for (const ModelTraits& traits : models) {
            try {
                if (parser_.isSet("boot-rom")) {
                    read_boot_rom(to_path(file), traits.model);
                }
                return file;
            } catch (const Error& error) {
                reason = translated(error.message());
            }
        }
        refuse(reason, EXIT_FAILURE);
    }

private:
    [[noreturn]] static void refuse(const QString& reason, int status = wrong_usage) {
        std::fprintf(stderr, "dotwire: %s\n", qUtf8Printable(printable(reason)));
        std::exit(status);
    }

    QCommandLineParser parser_;
};

// QCoreApplication::arguments() would garble a file's name that is not UTF-8.
QStringList whole_arguments(std::span<char*> arguments) {
    QStringList texts;
    for (const char* argument : arguments) {
        texts.append(to_qstring(argument));
    }
    return texts;
}

// --help and --version work without a display.
bool needs_display(std::span<char*> arguments) {
    return std::ranges::none_of(arguments, [](std::string_view argument) {
        return argument == "-h" || argument == "--help" || argument == "--version";
    });
}

}  // namespace
}  // namespace dotwire

int main(int argc, char** argv) {
    using namespace dotwire;
    if (const std::optional<int> status = run_opengl_probe(argc, argv)) {
        return *status;
    }
    treat_size_limit_as_full_disk();
    QCoreApplication::setApplicationName("dotwire");
    QCoreApplication::setApplicationVersion(DOTWIRE_VERSION);
    if (!needs_display({argv, argv + argc})) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }

    QApplication application(argc, argv);
    std::optional<Translation> translation(std::in_place);
    const CommandLine command_line(whole_arguments({argv, argv + argc}));
    QApplication::setStyle(new Style);
    QApplication::setWindowIcon(QIcon(theme::icon_path));
    quit_on_termination_signals();

    int status = 0;
    {
        Settings settings;
        if (const QString language = settings.get(setting::language); !language.isEmpty()) {
            translation.emplace(language);
        }
        settings.use_boot_rom(command_line.boot_rom());
        if (!settings.trouble().isEmpty()) {
            qWarning("%s", qUtf8Printable(settings.trouble()));
        }
        WindowManager manager(settings);
        manager.start(command_line.path(), command_line.linked_paths(), command_line.full_screen());
        if (Player* player = manager.windows().front()->player();
            player != nullptr && command_line.debugs()) {
            command_line.debug(*player);
        }
        status = QApplication::exec();
    }
    VideoCapture::finish_all();
    // All is saved. Qt's own clean-up would need the audio thread to end, which a sound server can hold up.
    std::fflush(nullptr);
    std::_Exit(status);
}
