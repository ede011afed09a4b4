#include "core/formats/cartridge/patch.h"

#include <zlib.h>

#include <QTest>

#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;
using namespace std::string_view_literals;

namespace {

constexpr std::string_view source = "123456789";

QString patched(std::span<const u8> patch, std::string_view rom = source) {
    return QString::fromStdString(std::string(text_of(apply_patch(bytes_of(rom), patch, "fix"))));
}

Bytes with_checksums(std::string_view body, std::string_view target) {
    Bytes patch;
    ByteWriter out(patch);
    out.text(body);
    for (const std::string_view checked : {source, target}) {
        out.number<u32>(crc32(0, bytes_of(checked).data(), checked.size()));
    }
    out.number<u32>(crc32(0, patch.data(), patch.size()));
    return patch;
}

// Two from the source, "ab", two from 7 further on in the source, then five from 4 in the target.
constexpr std::string_view bps_body =
    "BPS1\x89\x8B\x81m\x84\x85"
    "ab\x86\x8E\x93\x88";
constexpr std::string_view bps_target = "12ab8989898";

}  // namespace

class PatchTest : public QObject {
    Q_OBJECT

private slots:
    void ips_replaces_repeats_grows_and_cuts() {
        QCOMPARE(patched(bytes_of("PATCH\0\0\1\0\2ab\0\0\x08\0\0\0\3zEOF"sv)), "1ab45678zzz");
        QCOMPARE(patched(bytes_of("PATCHEOF\0\0\4"sv)), "1234");
    }

    void bps_takes_from_the_source_the_patch_and_itself() {
        QCOMPARE(patched(with_checksums(bps_body, bps_target)), bps_target.data());
    }

    void ups_flips_bits_and_grows() {
        QCOMPARE(patched(with_checksums("UPS1\x89\x8A\x81\x02\0\x86x\0"sv, "103456789x")), "103456789x");
    }

    void a_distance_may_take_several_bytes() {
        std::string target(300, '\0');
        target.replace(0, source.size(), source).back() = 'x';
        const Bytes patch = with_checksums("UPS1\x89\x2C\x81\x2B\x81x\0"sv, target);
        QCOMPARE(text_of(apply_patch(bytes_of(source), patch, "fix")), target);
    }

    void a_wrong_base_is_named_by_its_checksum() {
        const Bytes patch = with_checksums(bps_body, bps_target);
        VERIFY_SAYS(error_of([&] { patched(patch, "a"); }), "checksum CBF43926, and this one has E8B7BE43");
        VERIFY_SAYS(error_of([&] { patched(patch, bps_target); }), "has it already");
    }

    void a_result_over_the_limit_is_refused() {
        VERIFY_SAYS(error_of([&] { patched(with_checksums("BPS1\x89\0\0\0\0\xFF\x80"sv, "")); }),
                    "over 16 MiB");
    }

    void any_change_to_a_patch_is_refused_even_under_a_right_checksum() {
        for (std::size_t offset = 8; offset < bps_body.size(); ++offset) {
            for (int change = 1; change < 0x100; ++change) {
                std::string body(bps_body);
                body[offset] = static_cast<char>(body[offset] ^ change);
                QString result;
                const QString error = error_of([&] { result = patched(with_checksums(body, bps_target)); });
                QVERIFY(error.contains("fix was not applied") || result == bps_target.data());
            }
        }
    }
};

QTEST_APPLESS_MAIN(PatchTest)
#include "patch_test.moc"
