#include "ui/library/library_menus.h"

#include <QFileDialog>
#include <QMenu>

#include "ui/common/plain_text.h"
#include "ui/library/library.h"

namespace dotwire {
namespace {

constexpr int widest_folder_name = 120;

QString name_of(GameOrder order) {
    switch (order) {
    case GameOrder::LastPlayed: return LibraryMenus::tr("Last played");
    case GameOrder::TimePlayed: return LibraryMenus::tr("Time played");
    default: return LibraryMenus::tr("Title");
    }
}

}  // namespace

LibraryMenus::LibraryMenus(Library& library, const GameFilter& filter, QWidget& page)
    : QObject(&page), library_(library), filter_(filter), page_(page) {}

void LibraryMenus::choose_folder() {
    auto* dialog = new QFileDialog(page_.window(), tr("Add a folder of games"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& folder) {
        library_.add_folder(folder);
        emit folder_added();
    });
    dialog->open();
}

void LibraryMenus::add_folder_commands(QMenu& menu) {
    menu.addAction(tr("Add a folder…"), this, &LibraryMenus::choose_folder);
    QMenu* removing = menu.addMenu(tr("Remove from the library"));
    for (const QString& folder : library_.records().folders()) {
        removing->addAction(literal_label(folder), this,
                            [this, folder] { library_.records().remove_folder(folder); });
    }
    menu.addAction(tr("Look for new games"), this, [this] { library_.scan(); });
}

void LibraryMenus::add_filters(QMenu& menu) {
    const auto add = [&](const QString& text, const QString& folder, bool favourites) {
        add_choice(menu, text, filter_.folder == folder && filter_.only_favourites == favourites,
                   [this, folder, favourites] {
                       emit filter_chosen({filter_.search, folder, favourites});
                   });
    };
    add(tr("All games"), {}, false);
    add(tr("Favourites"), {}, true);
    menu.addSeparator();
    for (const QString& folder : library_.records().folders()) {
        add(literal_label(folder), folder, false);
    }
    menu.addSeparator();
    add_folder_commands(menu);
}

void LibraryMenus::add_orders(QMenu& menu) {
    for (const GameOrder order : {GameOrder::Title, GameOrder::LastPlayed, GameOrder::TimePlayed}) {
        add_choice(menu, name_of(order), library_.records().order() == order, [this, order] {
            library_.records().set_order(order);
            emit order_chosen();
        });
    }
}

QString LibraryMenus::filter_label() const {
    if (filter_.folder.isEmpty()) {
        return filter_.only_favourites ? tr("Favourites") : tr("All games");
    }
    const QString name = filter_.folder.section('/', -1, -1, QString::SectionSkipEmpty);
    return literal_label(page_.fontMetrics().elidedText(name, Qt::ElideRight, widest_folder_name));
}

QString LibraryMenus::order_label() const {
    return name_of(library_.records().order());
}

QAction* add_choice(QMenu& menu, const QString& text, bool chosen, const std::function<void()>& choose) {
    QAction* item = menu.addAction(text, &menu, choose);
    item->setCheckable(true);
    item->setChecked(chosen);
    return item;
}

void clear_menu(QMenu& menu) {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
}

}  // namespace dotwire
