#pragma once

#include <QWidget>

class QLabel;

namespace dotwire {

struct SaveOffer;

// The strip that offers another battery save. The game plays on beside it, and keeps the keys.
class SaveOfferBar : public QWidget {
    Q_OBJECT

public:
    explicit SaveOfferBar(QWidget* parent = nullptr);

    void set_offer(const SaveOffer& offer);

signals:
    void accepted();
    void declined();

private:
    QLabel* text_;
};

}  // namespace dotwire
