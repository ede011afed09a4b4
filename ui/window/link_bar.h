#pragma once

#include <QTimer>
#include <QWidget>

namespace dotwire {

// The strip below a linked window's picture: which player this is, their keys or the round trip, and the
// cable, along which dots run while the consoles talk.
class LinkBar : public QWidget {
    Q_OBJECT

public:
    explicit LinkBar(QWidget* parent = nullptr);

    // `player` counts from 0. The cable leaves towards the side where the next window opens.
    void set_player(std::size_t player, bool adapter, const QString& hint);
    void show_traffic();

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void animate();
    void paint_cable(QPainter& painter, const QRect& area) const;

    std::size_t player_ = 0;
    bool adapter_ = false;
    QString hint_;
    QTimer animation_;
    int step_ = 0;
    int steps_left_ = 0;
};

}  // namespace dotwire
