#include "video.h"

#include <algorithm>

namespace dotwire::libretro {
namespace {

void color_line(std::span<const std::uint16_t> line, const Color* colors, Color* out) {
#pragma GCC unroll 8
    for (const std::uint16_t pixel : line) {
        *out++ = colors[pixel];
    }
}

}  // namespace

Video::Video(const embed::Emulator& emulator, const Options& options)
    : emulator_(emulator), with_border_(options.border), stacked_(options.layout == Layout::Stacked) {
    for (int console = 0; console < emulator.consoles(); ++console) {
        const Layout other_only = console == 0 ? Layout::SecondOnly : Layout::FirstOnly;
        if (emulator.consoles() == 1 || options.layout != other_only) {
            // A Super Game Boy's colours are for a television.
            const bool corrected = options.color_correction && !is_super_game_boy(emulator.model(console));
            screens_.push_back({console, color_table(*options.palette, corrected)});
        }
    }
}

Video::Size Video::screen_size() const {
    const auto has_border = [&](const Screen& screen) { return emulator_.has_border(screen.console); };
    return with_border_ && std::ranges::any_of(screens_, has_border)
               ? Size{embed::border_width, embed::border_height}
               : Size{embed::screen_width, embed::screen_height};
}

Video::Size Video::whole_size(Size screen) const {
    (stacked_ ? screen.height : screen.width) *= screens_.size();
    return screen;
}

retro_game_geometry Video::geometry() const {
    const auto [width, height] = whole_size(screen_size());
    const auto consoles = static_cast<unsigned>(emulator_.consoles());
    return {width, height, consoles * embed::border_width, consoles * embed::border_height,
            static_cast<float>(width) / static_cast<float>(height)};
}

void Video::show(const FrontEnd& front_end) {
    const Size size = screen_size();
    const auto [width, height] = whole_size(size);
    if (size != size_) {
        size_ = size;
        picture_.resize(width * height);
        const retro_game_geometry changed = geometry();
        front_end.tell(RETRO_ENVIRONMENT_SET_GEOMETRY, &changed);
    }
    for (std::size_t index = 0; index < screens_.size(); ++index) {
        draw(screens_[index], &picture_[index * size.width * (stacked_ ? size.height : 1)], width);
    }
    front_end.show_picture(picture_.data(), width, height, width * sizeof(Color));
}

// Colouring a whole picture takes about as long as emulating it, and most lines are as they were.
void Video::draw(Screen& screen, Color* corner, std::size_t pitch) {
    raw_.resize(size_.width * size_.height);
    emulator_.copy_picture({reinterpret_cast<std::uint8_t*>(raw_.data()), std::span(raw_).size_bytes()},
                           embed::PixelFormat::Raw, screen.console);
    const bool comparable = screen.shown.size() == raw_.size();
    for (std::size_t y = 0; y < size_.height; ++y) {
        const std::span line(&raw_[y * size_.width], size_.width);
        if (!comparable ||
            !std::equal(line.data(), line.data() + line.size(), &screen.shown[y * size_.width])) {
            color_line(line, screen.colors.data(), corner + y * pitch);
        }
    }
    screen.shown.swap(raw_);
}

}  // namespace dotwire::libretro
