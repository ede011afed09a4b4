#pragma once

#include <QListWidget>

namespace dotwire {

struct Sheet;

// Printed sheets, one below the other, as on the roll. One of them is the current one.
class PaperView : public QListWidget {
    Q_OBJECT

public:
    explicit PaperView(QWidget* parent = nullptr);

    // `index` may be count(). The view follows a sheet that grows at the end.
    void set_sheet(int index, const Sheet& sheet);
    void keep_first(int sheets);
    // At its own size; null if there is none.
    QImage current_sheet() const;

    QSize sizeHint() const override;
};

}  // namespace dotwire
