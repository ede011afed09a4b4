#include "ui/video/cells.h"

#include <QVector3D>
#include <algorithm>
#include <cmath>
#include <cstring>

namespace dotwire {
namespace {

using Color = QVector3D;
// All that a cell depends on: its own pixel, then what its look needs of the neighbours.
using Key = std::array<QRgb, 5>;

Color color_of(QRgb rgb) {
    return Color(qRed(rgb), qGreen(rgb), qBlue(rgb));
}

QRgb rgb_of(Color color) {
    const auto level = [](float value) { return std::min(255, qRound(value)); };
    return qRgb(level(color.x()), level(color.y()), level(color.z()));
}

Color mix(Color from, Color to, float share) {
    return from + (to - from) * share;
}

// A pixel and those around it. The picture's edge repeats.
struct Neighbours {
    std::array<const QRgb*, 3> rows;
    std::array<int, 3> columns;

    QRgb operator()(int right, int down) const { return rows[down + 1][columns[right + 1]]; }
};

// The centre of a pixel of the output, from 0 to 1 within its cell.
struct Place {
    float x;
    float y;
    float scale;

    // How much of that pixel lies between `from` and `to`.
    float band(float at, float from, float to) const {
        return (std::clamp(at + 0.5F / scale, from, to) - std::clamp(at - 0.5F / scale, from, to)) * scale;
    }
    float gap(float at) const { return band(at, 1 - std::max(1.0F, std::round(scale / 7)) / scale, 1); }
};

struct OnePixel {
    static Key key(const Neighbours& pixel) { return {pixel(0, 0)}; }
};

struct Grid : OnePixel {
    static Color color(const Key& key, Place place) {
        const auto light = [&](float at) { return 1 - 0.22F * place.band(at, 1 - 1 / place.scale, 1); };
        return color_of(key[0]) * light(place.x) * light(place.y);
    }
};

struct Subpixels : OnePixel {
    static Color color(const Key& key, Place place) {
        const auto stripe = [&](float third) {
            return 0.68F + 0.32F * place.band(place.x, third / 3, (third + 1) / 3);
        };
        return color_of(key[0]) * Color(stripe(0), stripe(1), stripe(2)) * (1 - 0.3F * place.gap(place.y));
    }
};

// The crystal floats above a reflector, which shows in the gaps and catches each pixel's shadow.
struct DotMatrix {
    Color paper;

    static Key key(const Neighbours& pixel) {
        return {pixel(0, 0), pixel(-1, 0), pixel(0, -1), pixel(-1, -1)};
    }

    float darkness(Color ink) const {
        constexpr Color weights(0.3F, 0.6F, 0.1F);
        return std::clamp(
            1 - Color::dotProduct(ink, weights) / std::max(Color::dotProduct(paper, weights), 2.55F), 0.0F,
            1.0F);
    }

    Color color(const Key& key, Place place) const {
        const Color ink = color_of(key[0]);
        const float in_gap = 1 - (1 - place.gap(place.x)) * (1 - place.gap(place.y));
        const Color caster = mix(mix(color_of(key[3]), color_of(key[2]), place.x),
                                 mix(color_of(key[1]), ink, place.x), place.y);
        const float shadow = std::max(0.0F, darkness(caster) - darkness(ink));
        return mix(ink * 0.95F, mix(ink, paper, 0.35F), in_gap) * (1 - 0.35F * shadow);
    }
};

// Where the two neighbours at a corner are alike, an edge passes there, and their colour cuts the corner.
struct SmoothEdges {
    // In place of the alpha of the colour that cuts.
    static constexpr QRgb is_cut = 1U << 24;
    static constexpr QRgb is_wide = 1U << 25;
    static constexpr QRgb is_tall = 1U << 26;

    static bool alike(QRgb a, QRgb b) {
        return a == b || std::abs(qRed(a) - qRed(b)) + std::abs(qGreen(a) - qGreen(b)) +
                                 std::abs(qBlue(a) - qBlue(b)) <=
                             40;
    }
    static int brightness(QRgb rgb) { return 3 * qRed(rgb) + 6 * qGreen(rgb) + qBlue(rgb); }

    static QRgb cut(const Neighbours& pixel, int x, int y) {
        const QRgb own = pixel(0, 0);
        const QRgb beside = pixel(x, 0);
        if (alike(own, beside) || !alike(beside, pixel(0, y))) {
            return 0;
        }
        const bool runs_along = alike(pixel(-x, y), pixel(0, y));
        const bool runs_down = alike(pixel(x, -y), beside);
        if (alike(own, pixel(x, y))) {
            // Of two diagonals that cross, the darker is the outline. A dither is left alone.
            if (brightness(own) < brightness(beside) ||
                (alike(own, pixel(-x, y)) && alike(own, pixel(x, -y)))) {
                return 0;
            }
        } else if (runs_along && runs_down) {
            // A box keeps its corners.
            return 0;
        }
        // A longer step of a staircase gets a longer cut.
        const bool wide = runs_along && !runs_down && alike(own, pixel(-x, 0));
        const bool tall = runs_down && !runs_along && alike(own, pixel(0, -y));
        return (beside & RGB_MASK) | is_cut | (wide ? is_wide : 0) | (tall ? is_tall : 0);
    }

    static Key key(const Neighbours& pixel) {
        return {pixel(0, 0), cut(pixel, -1, -1), cut(pixel, 1, -1), cut(pixel, -1, 1), cut(pixel, 1, 1)};
    }

    static Color color(const Key& key, Place place) {
        Color result = color_of(key[0]);
        for (int corner = 0; corner < 4; ++corner) {
            if (const QRgb cutter = key[corner + 1]; cutter != 0) {
                const float across = (cutter & is_wide) != 0 ? 1 : 2;
                const float down = (cutter & is_tall) != 0 ? 1 : 2;
                const float depth = 1 - across * (corner % 2 == 0 ? place.x : 1 - place.x) -
                                    down * (corner < 2 ? place.y : 1 - place.y);
                const float share = 0.5F + depth / std::sqrt(across * across + down * down) * place.scale;
                result = mix(result, color_of(cutter), std::clamp(share, 0.0F, 1.0F));
            }
        }
        return result;
    }
};

void paint_cell(const auto& look, const Key& key, int scale, QRgb* cell) {
    const auto size = static_cast<float>(scale);
    for (int y = 0; y < scale; ++y) {
        for (int x = 0; x < scale; ++x) {
            *cell++ = rgb_of(look.color(key, {(x + 0.5F) / size, (y + 0.5F) / size, size}));
        }
    }
}

// A picture has few different cells, so each is worked out once and then copied.
QImage in_cells(const QImage& image, int scale, const auto& look) {
    constexpr int slot_bits = 11;
    std::vector<Key> keys(1 << slot_bits);
    QImage cells(scale * scale, 1 << slot_bits, QImage::Format_RGB32);
    auto* const first_cell = reinterpret_cast<QRgb*>(cells.bits());
    QImage large(image.size() * scale, QImage::Format_RGB32);
    const int width = image.width();
    const auto row = [&](int y) {
        return reinterpret_cast<const QRgb*>(image.scanLine(std::clamp(y, 0, image.height() - 1)));
    };
    for (int y = 0; y < image.height(); ++y) {
        const std::array rows{row(y - 1), row(y), row(y + 1)};
        auto* out = reinterpret_cast<QRgb*>(large.scanLine(y * scale));
        for (int x = 0; x < width; ++x, out += scale) {
            const Key key = look.key({rows, {std::max(x - 1, 0), x, std::min(x + 1, width - 1)}});
            u32 hash = 0;
            for (const QRgb part : key) {
                hash = (hash ^ hash >> 15 ^ part) * 0x9E3779B1;
            }
            const u32 slot = hash >> (32 - slot_bits);
            QRgb* cell = first_cell + slot * scale * scale;
            if (std::exchange(keys[slot], key) != key) {
                paint_cell(look, key, scale, cell);
            }
            for (int line = 0; line < scale; ++line) {
                std::memcpy(out + line * width * scale, cell + line * scale, scale * sizeof(QRgb));
            }
        }
    }
    return large;
}

}  // namespace

Filter built_in_filter(Filter filter, int scale) {
    // In smaller cells, a pattern would hide the picture.
    const int least = filter == Filter::Smooth ? 0 : filter == Filter::SmoothEdges ? 2 : 3;
    return filter == Filter::Shader || scale < least ? Filter::Sharp : filter;
}

QImage enlarged(const Frame& frame, Filter filter, int scale) {
    switch (filter) {
    case Filter::Grid: return in_cells(frame.image, scale, Grid());
    case Filter::DotMatrix: return in_cells(frame.image, scale, DotMatrix{color_of(frame.paper)});
    case Filter::Subpixels: return in_cells(frame.image, scale, Subpixels());
    case Filter::SmoothEdges: return in_cells(frame.image, scale, SmoothEdges());
    default: return frame.image.scaled(frame.image.size() * scale);
    }
}

}  // namespace dotwire
