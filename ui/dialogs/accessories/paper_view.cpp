#include "ui/dialogs/accessories/paper_view.h"

#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include "core/formats/sheet_file.h"
#include "ui/common/theme.h"

namespace dotwire {
namespace {

constexpr int paper_scale = 2;
// The white round a print, and the gap between two sheets.
constexpr QMargins paper_margins(20, 16, 20, 16);
constexpr int paper_gap = 6;
constexpr int sheet_role = Qt::UserRole;

class SheetPainter : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return (index.data(sheet_role).value<QImage>().size() * paper_scale).grownBy(paper_margins);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QRect paper(QPoint(), sizeHint(option, index));
        paper.moveCenter(option.rect.center());
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(paper, option.palette.highlight());
            painter->fillRect(paper.adjusted(3, 3, -3, -3), Qt::white);
        } else {
            painter->fillRect(paper, Qt::white);
        }
        painter->drawImage(paper.marginsRemoved(paper_margins), index.data(sheet_role).value<QImage>());
    }
};

}  // namespace

PaperView::PaperView(QWidget* parent) : QListWidget(parent) {
    setAccessibleName(tr("Printed sheets"));
    setItemDelegate(new SheetPainter(this));
    setSpacing(paper_gap);
    setVerticalScrollMode(ScrollPerPixel);
    verticalScrollBar()->setSingleStep(paper_margins.top());
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QPalette colors = palette();
    colors.setColor(QPalette::Base, theme::background);
    setPalette(colors);
    setMinimumWidth(PaperView::sizeHint().width());
}

void PaperView::set_sheet(int index, const Sheet& sheet) {
    const std::vector<u8> greys = greys_of(sheet);
    const QImage image(greys.data(), screen_width, sheet.rows(), QImage::Format_Grayscale8);
    if (index == count()) {
        addItem(QString());
        item(index)->setData(Qt::AccessibleTextRole, tr("Sheet %1").arg(index + 1));
        setCurrentRow(index);
    }
    if (item(index)->data(sheet_role).value<QImage>() != image) {
        item(index)->setData(sheet_role, image.copy());
        doItemsLayout();
        scrollToBottom();
    }
}

void PaperView::keep_first(int sheets) {
    while (count() > sheets) {
        delete takeItem(sheets);
    }
}

QImage PaperView::current_sheet() const {
    return currentItem() != nullptr ? currentItem()->data(sheet_role).value<QImage>() : QImage();
}

QSize PaperView::sizeHint() const {
    const int trim = 2 * (paper_gap + frameWidth());
    return (QSize(screen_width, screen_height) * paper_scale).grownBy(paper_margins) +
           QSize(trim + verticalScrollBar()->sizeHint().width(), trim + 2 * paper_margins.top());
}

}  // namespace dotwire
