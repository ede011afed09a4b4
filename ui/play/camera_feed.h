#pragma once

#include <QObject>
#include <filesystem>

#include "ui/camera/webcam.h"

namespace dotwire {

class Player;
class SceneQueue;

enum class CameraSource : u8 { TestCard, File, Webcam };

// What a player's Pocket Camera is shown, and the way out for its photos.
class CameraFeed : public QObject {
    Q_OBJECT

public:
    CameraFeed(Player& player, SceneQueue& scenes) : player_(player), scenes_(scenes) {}

    // Whether the game is a Pocket Camera.
    bool available() const;
    CameraSource source() const { return source_; }

    // Each of these closes the webcam. If the file cannot be read, the source stays as it is.
    void show_test_card();
    void show_file(const std::filesystem::path& file);
    void show_webcam(const Webcam::Opener& open = Webcam::open_default);

    // Tells the player if there are none.
    bool has_photos();
    void export_photos(const std::filesystem::path& folder);

signals:
    void changed();
    // Plain text that the player must see.
    void trouble(const QString& text);

private:
    void use(CameraSource source);

    Player& player_;
    SceneQueue& scenes_;
    CameraSource source_ = CameraSource::TestCard;
    std::unique_ptr<Webcam> webcam_;
    // A file that is still being read must not replace a later choice.
    int choices_ = 0;
};

}  // namespace dotwire
