#pragma once

#include <QDialog>

class QDialogButtonBox;
class QFormLayout;
class QLabel;

namespace dotwire {

class NetLink;
class Player;
class Settings;

// What hosting and joining share: it follows the call until play begins, asks for the partner's
// cartridge if that is missing, and hangs up if it is closed sooner.
class CallDialog : public QDialog {
    Q_OBJECT

public:
    void reject() override;

protected:
    // `calling` is what it says until a partner is there.
    CallDialog(QWidget* parent, Player& player, Settings& settings, const QString& introduction,
               QString calling);

    // All text is plain.
    static QLabel* make_label(const QString& text = {});
    void say(const QString& text);

    NetLink& link() const { return link_; }
    Settings& settings() const { return settings_; }
    QFormLayout& rows() const { return *rows_; }
    QDialogButtonBox& buttons() const { return *buttons_; }

private:
    void follow_call();
    void choose_cartridge();

    NetLink& link_;
    Settings& settings_;
    QString calling_;
    QFormLayout* rows_;
    QLabel* progress_;
    QDialogButtonBox* buttons_;
    QPushButton* choose_;
};

}  // namespace dotwire
