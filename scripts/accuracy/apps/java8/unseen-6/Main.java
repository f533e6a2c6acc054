package app;

import javax.jms.Connection;
import javax.jms.Queue;
import javax.jms.Session;
import javax.jms.TextMessage;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.ActiveMQServers;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;

/** Sends orders through an embedded JMS broker, and picks the urgent one. */
public class Main {
    public static void main(String[] args) throws Exception {
        ActiveMQServer broker = ActiveMQServers.newActiveMQServer(new ConfigurationImpl()
                .setPersistenceEnabled(false)
                .setSecurityEnabled(false)
                .addAcceptorConfiguration("in-vm", "vm://0"));
        broker.start();
        try (Connection connection = new ActiveMQConnectionFactory("vm://0").createConnection()) {
            Session session = connection.createSession(false, Session.AUTO_ACKNOWLEDGE);
            Queue orders = session.createQueue("orders");
            for (int number = 1; number <= 3; number++) {
                TextMessage message = session.createTextMessage("order " + number);
                message.setBooleanProperty("urgent", number == 2);
                session.createProducer(orders).send(message);
            }
            connection.start();
            TextMessage urgent = (TextMessage) session.createConsumer(orders, "urgent = true").receive(10000);
            check(urgent.getText().equals("order 2"));
        }
        broker.stop();
    }

    static void check(boolean isRight) {
        if (!isRight) throw new IllegalStateException("Wrong result");
    }
}
