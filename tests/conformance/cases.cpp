#include "tests/conformance/cases.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <map>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/input_script.h"
#include "core/formats/screenshot.h"
#include "tests/support/png_reader.h"

namespace dotwire::test {
namespace {

// Five bits a channel: all that a CGB can tell apart.
using Colors = std::vector<u16>;

Colors colors_of(const std::vector<u8>& rgb) {
    Colors colors(rgb.size() / 3);
    for (std::size_t i = 0; i < colors.size(); ++i) {
        colors[i] = rgb[i * 3] >> 3 | (rgb[i * 3 + 1] >> 3) << 5 | (rgb[i * 3 + 2] >> 3) << 10;
    }
    return colors;
}

Colors read_png(const std::filesystem::path& file) {
    return colors_of(rgb_of_png(file));
}

Colors numbered_by_appearance(Colors colors) {
    std::map<u16, u16> numbers;
    for (u16& color : colors) {
        color = numbers.emplace(color, numbers.size()).first->second;
    }
    return colors;
}

bool shows_digits(const Colors& screen, const QString& digits, const std::filesystem::path& folder) {
    for (int place = 0; place < digits.size(); ++place) {
        const Colors glyph = read_png(folder / "digits" / (digits.mid(place, 1).toStdString() + ".png"));
        for (int i = 0; i < 64; ++i) {
            if (screen[i / 8 * screen_width + place * 8 + i % 8] != glyph.at(i)) {
                return false;
            }
        }
    }
    return true;
}

bool shows_a_picture(const Colors& screen, const QJsonObject& expected, const std::filesystem::path& folder) {
    const bool any_colors = expected["any_colours"].toBool();
    const QJsonArray names = expected["pictures"].toArray();
    return std::any_of(names.begin(), names.end(), [&](const QJsonValue& name) {
        const Colors wanted = read_png(folder / name.toString().toStdString());
        return any_colors ? numbered_by_appearance(wanted) == numbered_by_appearance(screen)
                          : wanted == screen;
    });
}

// The start of the SHA-1 of five bits a channel, one to a byte.
QString digest_of_screen(const std::vector<u8>& rgb) {
    QByteArray channels;
    for (const u8 channel : rgb) {
        channels.append(static_cast<char>(channel >> 3));
    }
    return QCryptographicHash::hash(channels, QCryptographicHash::Sha1).toHex().left(16);
}

// `place` is ADDR or ADDR:LEN.
QString bytes_at(Console& console, const QString& place) {
    const u16 first = place.section(':', 0, 0).toUShort(nullptr, 16);
    QString bytes;
    for (int offset = 0; offset < std::max(place.section(':', 1).toInt(), 1); ++offset) {
        bytes += QString::asprintf("%02X", console.peek(first + offset));
    }
    return bytes;
}

bool has_values(const QJsonObject& expected, const auto& value_at) {
    return std::ranges::all_of(expected.keys(),
                               [&](const QString& key) { return expected[key] == value_at(key); });
}

}  // namespace

bool passes(const QJsonObject& listed, const std::filesystem::path& folder, Engine engine) {
    const auto text = [&](const char* key) { return listed[key].toString().toStdString(); };
    Console console(load_cartridge(folder / text("rom")).cartridge,
                    {.model = model_named(text("model")).value(), .engine = engine, .audio = false});
    console.stop_at_software_breakpoint(listed.contains("until"));
    const InputScript input =
        listed.contains("input") ? InputScript::read(folder / text("input")) : InputScript();
    do {
        console.set_buttons(input.held_at(console.frames()));
    } while (console.run_frame() == StopReason::TimeReached && console.frames() < listed["frames"].toInt());

    const QJsonObject expected = listed["expect"].toObject();
    if (expected.contains("registers")) {
        const RegisterValues r = console.registers();
        const std::map<QString, int> values{{"a", r.a}, {"f", r.f}, {"b", r.b}, {"c", r.c},
                                            {"d", r.d}, {"e", r.e}, {"h", r.h}, {"l", r.l}};
        return has_values(expected["registers"].toObject(),
                          [&](const QString& name) { return values.at(name); });
    }
    if (expected.contains("memory")) {
        return has_values(expected["memory"].toObject(),
                          [&](const QString& place) { return bytes_at(console, place); });
    }
    const std::vector<u8> rgb =
        to_rgb({console.picture(), listed["border"].toBool() ? console.framing() : Framing()});
    if (expected.contains("digests")) {
        return expected["digests"].toArray().contains(digest_of_screen(rgb));
    }
    const Colors screen = colors_of(rgb);
    return expected.contains("digits") ? shows_digits(screen, expected["digits"].toString(), folder)
                                       : shows_a_picture(screen, expected, folder);
}

}  // namespace dotwire::test
