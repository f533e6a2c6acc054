package app;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Properties;
import javax.activation.DataHandler;
import javax.mail.Message;
import javax.mail.Multipart;
import javax.mail.Session;
import javax.mail.internet.MimeBodyPart;
import javax.mail.internet.MimeMessage;
import javax.mail.internet.MimeMultipart;
import javax.mail.util.ByteArrayDataSource;

/** Writes a message with an attachment, and parses it again. */
public class Main {
    public static void main(String[] args) throws Exception {
        Session session = Session.getInstance(new Properties());
        MimeBodyPart text = new MimeBodyPart();
        text.setText("See the report");
        MimeBodyPart report = new MimeBodyPart();
        report.setDataHandler(new DataHandler(new ByteArrayDataSource(new byte[] {1, 2}, "application/pdf")));
        report.setFileName("report.pdf");
        MimeMessage message = new MimeMessage(session);
        message.setRecipients(Message.RecipientType.TO, "ada@example.org");
        message.setContent(new MimeMultipart(text, report));
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        message.writeTo(sent);
        Multipart read = (Multipart) new MimeMessage(session, new ByteArrayInputStream(sent.toByteArray())).getContent();
        check(read.getBodyPart(0).getContent().equals("See the report") && read.getBodyPart(1).getFileName().equals("report.pdf"));
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
