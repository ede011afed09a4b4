// Runs on an X server of its own, whose OpenGL is Mesa's llvmpipe, and looks at what that server shows.

#include <QApplication>
#include <QLabel>
#include <QPainter>
#include <QScreen>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

#include "core/platform/file_io.h"
#include "devices/shade_layer.h"
#include "tests/support/app/gui/child_process.h"
#include "ui/video/gpu/probe.h"
#include "ui/video/gpu/shader_text.h"
#include "ui/video/refresh_clock.h"
#include "ui/video/screen.h"

using namespace dotwire;

class PresentersTest : public QObject {
    Q_OBJECT

    static constexpr int patience_ms = 60'000;
    static constexpr QRgb green = 0xFF00FF00;

    QTemporaryDir home_;
    std::unique_ptr<Screen> screen_;

    bool on_gpu() const {
        const auto* view = screen_->findChild<QWidget*>("gpu-view");
        return view != nullptr && view->isVisible();
    }
    QImage seen() const { return screen_->screen()->grabWindow(screen_->winId()).toImage(); }
    QRgb centre() const { return seen().pixel(320, 400); }

    static int difference(const QImage& first, const QImage& second) {
        int most = first.size() == second.size() ? 0 : 255;
        for (int y = 0; y < first.height() && most < 255; ++y) {
            for (int x = 0; x < first.width(); ++x) {
                const QRgb a = first.pixel(x, y);
                const QRgb b = second.pixel(x, y);
                most = std::max({most, std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)),
                                 std::abs(qBlue(a) - qBlue(b))});
            }
        }
        return most;
    }

    void write_shader(std::string_view text) {
        replace_file(home_.filePath("own.glsl").toStdString(), bytes_of(text));
    }
    void use_shader(Drawing drawing = Drawing::OpenGl) {
        screen_->set_look(
            {.filter = Filter::Shader, .drawing = drawing, .shader_file = home_.filePath("own.glsl")});
    }

private slots:
    void init() {
        Picture rings;
        for (int y = 0; y < screen_height; ++y) {
            for (int x = 0; x < screen_width; ++x) {
                rings[y][x] = shade_pixel((x * x + y * y * 2) / 300 % 4, 0);
            }
        }
        screen_ = std::make_unique<Screen>();
        screen_->setGeometry({{}, screen_->size_at(4)});
        screen_->show_picture(rings);
        screen_->show();
        QVERIFY(QTest::qWaitForWindowExposed(screen_.get()));
    }
    void cleanup() { screen_.reset(); }

    void both_show_each_look_alike() {
        const auto look = [](int filter, Drawing drawing) {
            return Look{.filter = static_cast<Filter>(filter),
                        .shades = {0xFF9BBC0F, 0xFF6F9420, 0xFF306230, 0xFF0F380F},
                        .drawing = drawing};
        };
        QList<QImage> painted;
        for (int filter = 0; filter < static_cast<int>(Filter::Shader); ++filter) {
            screen_->set_look(look(filter, Drawing::Painter));
            const QImage image = screen_->as_shown();
            QVERIFY(std::ranges::all_of(painted,
                                        [&](const QImage& other) { return difference(image, other) > 20; }));
            QTRY_COMPARE(difference(seen(), image), 0);
            QVERIFY(!on_gpu());
            painted.append(image);
        }
        for (int filter = 0; filter < painted.size(); ++filter) {
            screen_->set_look(look(filter, Drawing::OpenGl));
            QTRY_VERIFY_WITH_TIMEOUT(on_gpu(), patience_ms);
            QTest::qWait(100);
            QTRY_VERIFY2(difference(seen(), painted[filter]) <= 3, setting::filter.names.at(filter));
        }
    }

    void the_gpu_shows_the_labels_and_takes_a_click_on_the_offer() {
        screen_->set_look({.drawing = Drawing::OpenGl});
        QTRY_VERIFY_WITH_TIMEOUT(on_gpu(), patience_ms);
        const QImage bare = screen_->as_shown();
        screen_->set_status("Paused");
        screen_->set_offer("Click here to resume");
        screen_->show_note(QString("A long note. ").repeated(20));
        for (const QPoint label : {QPoint(620, 13), QPoint(20, 562), QPoint(14, 510)}) {
            QTRY_VERIFY(seen().pixel(label) != bare.pixel(label));
        }
        const QSignalSpy clicks(screen_.get(), &Screen::offer_clicked);
        QCOMPARE(QProcess::execute("xdotool", {"mousemove", "40", "555", "click", "1"}), 0);
        QTRY_COMPARE(clicks.size(), 1);
    }

    void a_widget_over_the_screen_is_not_hidden_by_the_gpu() {
        screen_->set_look({.drawing = Drawing::OpenGl});
        QTRY_VERIFY_WITH_TIMEOUT(on_gpu(), patience_ms);
        QLabel menu(screen_.get());
        menu.setPalette(QColor(green));
        menu.setAutoFillBackground(true);
        menu.setGeometry(300, 380, 40, 40);
        menu.show();
        QTRY_COMPARE(centre(), green);
        menu.hide();
        QTRY_VERIFY(on_gpu() && difference(seen(), screen_->as_shown()) == 0);
    }

    void a_shader_follows_its_file_and_its_errors_are_named_by_line() {
        const QRgb plain = screen_->as_shown().pixel(320, 400);
        use_shader();
        QTRY_VERIFY_WITH_TIMEOUT(screen_->labels().trouble.contains("own.glsl"), patience_ms);
        write_shader("#version 330\nvec4 look(vec2 position) {\n    return nonsense;\n}\n");
        QTRY_VERIFY(screen_->labels().trouble.startsWith("own.glsl, line 3: `nonsense'"));
        QTRY_VERIFY(on_gpu() && centre() == plain);

        write_shader("vec4 look(vec2 position) { return vec4(0.0, position.y > 72.0, 0.0, 1.0); }");
        QTRY_COMPARE(centre(), green);
        QCOMPARE(screen_->labels().trouble, "");
        QCOMPARE(screen_->as_shown().pixel(320, 400), green);

        write_shader("// There is no look here.");
        QTRY_VERIFY(screen_->labels().trouble.contains("look"));
        QCOMPARE(centre(), green);
    }

    void software_opengl_is_not_taken_unasked() {
        write_shader("vec4 look(vec2 position) { return vec4(1.0); }");
        use_shader(Drawing::Automatic);
        QTRY_VERIFY_WITH_TIMEOUT(screen_->labels().notes.contains("needs OpenGL"), patience_ms);
        QVERIFY(!on_gpu());
        QVERIFY(kind_of_renderer("llvmpipe (LLVM 15.0.6, 256 bits)") == OpenGl::Software);
        QVERIFY(kind_of_renderer("AMD Radeon RX 6600 (navi23, LLVM 15.0.6)") == OpenGl::Hardware);
    }

    void a_driver_that_is_too_old_leaves_the_picture_to_the_painter() {
        // A driver is tried once in a process, so this takes another.
        if (constexpr auto version = "MESA_GL_VERSION_OVERRIDE"; !qEnvironmentVariableIsSet(version)) {
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert(version, "2.1");
            test::ChildProcess again(QCoreApplication::applicationFilePath(), {QTest::currentTestFunction()},
                                     environment);
            QCOMPARE(again.exit_status(), 0);
            return;
        }
        const QRgb plain = screen_->as_shown().pixel(320, 400);
        use_shader();
        QTRY_VERIFY_WITH_TIMEOUT(screen_->labels().notes.contains("needs OpenGL"), patience_ms);
        QTRY_VERIFY(!on_gpu() && centre() == plain);
    }

    void the_painter_takes_over_after_a_failure_in_play() {
        write_shader("vec4 look(vec2 position) { return vec4(0.0, 1.0, 0.0, 1.0); }");
        Presenter presenter;
        presenter.set_look({.filter = Filter::Shader,
                            .drawing = Drawing::OpenGl,
                            .shader_file = home_.filePath("own.glsl")});
        presenter.start();
        QTRY_VERIFY_WITH_TIMEOUT(presenter.has_gpu(), patience_ms);
        const Frame frame = FrameMixer().frame();
        const auto painted = [&](QSize size) {
            QImage image(1, 1, QImage::Format_RGB32);
            QPainter painter(&image);
            presenter.paint(painter, {QPoint(), size}, frame);
            return image.pixel(0, 0);
        };
        QCOMPARE(painted({160, 144}), green);
        // Wider than any driver's textures.
        painted({200'000, 1});
        QTRY_VERIFY(!presenter.has_gpu());
        QCOMPARE(painted({160, 144}), frame.image.pixel(0, 0));
    }

    void each_makers_log_gives_the_line() {
        for (const char* log : {"0:9(1): warning: unused\n0:32(5): error: bad\n", "0(32) : error C1008: bad",
                                "ERROR: 0:32: bad"}) {
            QVERIFY2(errors_in(log, 20) == QList<ShaderError>({{12, "bad"}}), log);
        }
    }

    void the_server_tells_when_the_display_refreshes() {
        QWidget window;
        window.show();
        QVERIFY(QTest::qWaitForWindowExposed(&window));
        RefreshClock clock;
        std::optional<HostClock::time_point> refresh;
        for (int round = 0; round < 3; ++round) {
            const HostClock::time_point before = refresh.value_or(HostClock::now() - std::chrono::seconds(1));
            QVERIFY(QTest::qWaitFor([&] { return (refresh = clock.poll(window)).has_value(); }));
            QVERIFY(refresh > before && refresh <= HostClock::now() + std::chrono::milliseconds(20));
        }
    }
};

int main(int argc, char** argv) {
    if (const std::optional<int> status = run_opengl_probe(argc, argv)) {
        return *status;
    }
    test::ChildProcess server(
        "Xvfb", {"-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "800x600x24"});
    while (!server.canReadLine()) {
        if (!server.waitForReadyRead()) {
            qFatal("Xvfb did not start");
        }
    }
    qputenv("DISPLAY", ":" + server.readLine().trimmed());
    qputenv("QT_QPA_PLATFORM", "xcb");
    const QApplication application(argc, argv);
    PresentersTest presenters;
    return QTest::qExec(&presenters, argc, argv);
}

#include "presenters_test.moc"
