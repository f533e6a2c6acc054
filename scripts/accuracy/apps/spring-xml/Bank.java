package bank;

import org.springframework.context.support.ClassPathXmlApplicationContext;

/** Books a deposit in a transaction, wired by XML. */
public class Bank {
    public static void main(String[] args) {
        ClassPathXmlApplicationContext context = new ClassPathXmlApplicationContext("bank.xml");
        int balance = context.getBean(Accounts.class).deposit(40);
        if (balance != 42) throw new IllegalStateException("The balance is " + balance);
        context.close();
    }
}
