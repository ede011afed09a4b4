#pragma once

#include <QCoreApplication>
#include <filesystem>

class QImage;

namespace dotwire {

class Player;

// Screenshots and recordings of a player's game. The player is told how each went.
class Captures {
    Q_DECLARE_TR_FUNCTIONS(Captures)

public:
    // 160 by 144, or 256 by 224 with a border, in the colours that are shown.
    static void screenshot(Player& player);
    static void save_picture(Player& player, const QImage& image);
    static void copy_picture(Player& player, const QImage& image);

    static void record_sound(Player& player, const std::filesystem::path& file);
    static void stop_sound(Player& player);

    // For NAME.txt, also writes the state that it starts from to NAME.txt.state, and a second
    // console's buttons to NAME.txt.player2.
    static void record_buttons(Player& player, const std::filesystem::path& file);
    static void stop_buttons(Player& player);
};

}  // namespace dotwire
