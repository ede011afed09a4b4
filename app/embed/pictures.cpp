// A console's picture in the formats that programs ask for.
#include <cstring>
#include <numeric>

#include "core/debug/probe.h"
#include "core/formats/screenshot.h"
#include "parts.h"

namespace dotwire::embed {
namespace {

static_assert(screen_width == dotwire::screen_width && screen_height == dotwire::screen_height);
static_assert(border_width == dotwire::border_width && border_height == dotwire::border_height);
static_assert(raw_shade == shade_flag);

constexpr std::size_t screen_pixels = std::size_t{screen_width} * screen_height;
constexpr std::size_t border_pixels = std::size_t{border_width} * border_height;

using Rgba = std::array<u8, 4>;

// For every value of a Pixel.
std::vector<Rgba> make_colors() {
    SizedPicture all(Picture{});
    all.pixels.resize(0x10000);
    std::iota(all.pixels.begin(), all.pixels.end(), 0);
    const std::vector<u8> rgb = to_rgb(all);
    std::vector<Rgba> colors(all.pixels.size());
    for (std::size_t pixel = 0; pixel < colors.size(); ++pixel) {
        colors[pixel] = {rgb[3 * pixel], rgb[3 * pixel + 1], rgb[3 * pixel + 2], 0xFF};
    }
    return colors;
}

std::size_t bytes_of(PixelFormat format) {
    switch (format) {
    case PixelFormat::Rgb: return 3;
    case PixelFormat::Rgba: return 4;
    case PixelFormat::Grey: return 1;
    case PixelFormat::Raw: return sizeof(Pixel);
    }
    throw Error("There is no such format of pixels.");
}

// Writes four bytes at a time, of which the next pixel may overwrite one.
template <std::size_t size>
void write_colors(std::span<const Pixel> pixels, const Rgba* colors, u8* out) {
#pragma GCC unroll 8
    for (const Pixel pixel : pixels.first(pixels.size() - 1)) {
        std::memcpy(out, &colors[pixel], sizeof(Rgba));
        out += size;
    }
    std::memcpy(out, &colors[pixels.back()], size);
}

void convert(std::span<const Pixel> pixels, PixelFormat format, u8* out) {
    if (format == PixelFormat::Raw) {
        std::memcpy(out, pixels.data(), pixels.size_bytes());
        return;
    }
    static const std::vector<Rgba> table = make_colors();
    const Rgba* const colors = table.data();
    if (format == PixelFormat::Rgb) {
        write_colors<3>(pixels, colors, out);
    } else if (format == PixelFormat::Rgba) {
        write_colors<4>(pixels, colors, out);
    } else {
        // The weights of ITU-R BT.601, in 256ths.
        std::ranges::transform(pixels, out, [colors](Pixel pixel) {
            const Rgba& color = colors[pixel];
            return static_cast<u8>((77 * color[0] + 150 * color[1] + 29 * color[2]) >> 8);
        });
    }
}

}  // namespace

void Emulator::copy_picture(std::span<u8> pixels, PixelFormat format, int console) const {
    Console& shown = parts(console).session.console(console);
    if (pixels.size() == screen_pixels * bytes_of(format)) {
        convert({shown.picture().front().data(), screen_pixels}, format, pixels.data());
    } else if (pixels.size() == border_pixels * bytes_of(format)) {
        static const SharedBorder clear = [] {
            auto border = std::make_shared<BorderPicture>();
            for (auto& row : *border) {
                row.fill(clear_pixel);
            }
            return border;
        }();
        Framing framing = shown.framing();
        framing.border = framing.border ? framing.border : clear;
        convert(SizedPicture(shown.picture(), framing).pixels, format, pixels.data());
    } else {
        throw Error("The buffer has neither the size of the screen nor that of the border.");
    }
    // Looking has made them whole, which only a console that is drawing needs.
    debug::Probe(shown).shrink_pictures();
}

std::span<const u8> Emulator::picture(int console) const {
    Seat& seat = parts(console).seats[console];
    if (seat.picture.empty() && (seat.wants_picture || seat.has_drawn)) {
        seat.picture.resize(screen_pixels * bytes_of(PixelFormat::Rgb));
        copy_picture(seat.picture, PixelFormat::Rgb, console);
    }
    return seat.picture;
}

bool Emulator::has_border(int console) const {
    return parts(console).session.console(console).framing().border != nullptr;
}

}  // namespace dotwire::embed
